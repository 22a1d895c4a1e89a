package org.psep.internal.store;

import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.StreamSupport;

/** The real file system, on which the operations with chosen numbers fail. */
final class FaultyDisk {
  private final AtomicInteger operations = new AtomicInteger();
  private final FileSystem system = mirror(FileSystem.class, FileSystems.getDefault());
  private final FileSystemProvider provider =
      mirror(FileSystemProvider.class, FileSystems.getDefault().provider());
  private final IntPredicate fails;

  FaultyDisk(IntPredicate fails) {
    this.fails = fails;
  }

  int operations() {
    return operations.get();
  }

  Path view(Path real) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new View(this, real));
  }

  private record View(FaultyDisk disk, Path real) implements InvocationHandler {
    @Override
    public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
      return disk.call(real, method, arguments == null ? new Object[0] : arguments);
    }
  }

  private <T> T mirror(Class<T> type, T real) {
    return mock(
        type,
        withSettings()
            .stubOnly()
            .defaultAnswer(call -> call(real, call.getMethod(), call.getRawArguments())));
  }

  private Object call(Object real, Method method, Object[] arguments) throws Throwable {
    if (List.of(method.getExceptionTypes()).contains(IOException.class)
        && fails.test(operations.getAndIncrement())) {
      throw new IOException("injected fault in " + method.getName());
    }
    Object[] plain =
        Arrays.stream(arguments)
            .map(
                a ->
                    a instanceof Path && Proxy.isProxyClass(a.getClass())
                        ? ((View) Proxy.getInvocationHandler(a)).real()
                        : a)
            .toArray();
    try {
      return wrap(method.invoke(real, plain));
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private Object wrap(Object result) {
    if (result instanceof DirectoryStream<?> entries) {
      return new DirectoryStream<Path>() {
        @Override
        public Iterator<Path> iterator() {
          return StreamSupport.stream(entries.spliterator(), false)
              .map(entry -> view((Path) entry))
              .iterator();
        }

        @Override
        public void close() throws IOException {
          entries.close();
        }
      };
    }
    if (result instanceof Path path) {
      return view(path);
    }
    return result instanceof FileSystem
        ? system
        : result instanceof FileSystemProvider ? provider : result;
  }
}
