package org.psep.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One page of a headless Chromium that this class starts, driven by the DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
  /** Requests for anything but the page itself, and errors, as the browser reported them. */
  final List<String> complaints = new ArrayList<>();

  private final ObjectMapper json = new ObjectMapper();
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final StringBuilder partial = new StringBuilder();
  private final Process process;
  private final WebSocket socket;
  private String session;
  private int calls;

  /** The browser that CHROMIUM names, or one on the PATH. */
  static Optional<Path> find() {
    return Stream.concat(
            Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of),
            Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(
                    folder ->
                        Stream.of("chromium", "chromium-browser", "google-chrome")
                            .map(name -> Path.of(folder, name))))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile,
                "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    Path log = Files.createDirectories(profile).resolve("log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Matcher address = Pattern.compile("(ws://\\S+)\\s").matcher("");
    for (int waits = 0; !address.reset(Files.readString(log)).find(); waits++) {
      assertThat(process.waitFor(100, TimeUnit.MILLISECONDS) || waits > 600)
          .as("the browser did not start: " + Files.readString(log))
          .isFalse();
    }
    socket =
        HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address.group(1)), this)
            .join();
    session =
        call(
                "Target.attachToTarget",
                Map.of(
                    "targetId",
                    call("Target.createTarget", Map.of("url", "about:blank"))
                        .get("targetId")
                        .asText(),
                    "flatten",
                    true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Runtime", "Network", "Log", "Page")) {
      call(domain + ".enable", Map.of());
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    partial.append(text);
    if (last) {
      messages.add(partial.toString());
      partial.setLength(0);
    }
    from.request(1);
    return null;
  }

  private JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    int id = send(method, parameters);
    return await(message -> message.path("id").asInt() == id).get("result");
  }

  private int send(String method, Map<String, ?> parameters) {
    ObjectNode request =
        json.valueToTree(Map.of("id", ++calls, "method", method, "params", parameters));
    socket
        .sendText((session == null ? request : request.put("sessionId", session)).toString(), true)
        .join();
    return calls;
  }

  private JsonNode await(Predicate<JsonNode> wanted) throws Exception {
    while (true) {
      JsonNode message =
          json.readTree(
              Objects.requireNonNull(messages.poll(60, TimeUnit.SECONDS), "the browser is silent"));
      if (message.has("error")
          || message.path("method").asText().matches("Runtime.exceptionThrown|Log.entryAdded")
          || !message
              .at("/params/request/url")
              .asText("data:")
              .matches("(?s)data:.*|file:.*report.html")) {
        complaints.add(message.toString());
      }
      if (wanted.test(message)) {
        return message;
      }
    }
  }

  void open(Path page, int width, int height) throws Exception {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", width < 600));
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    await(message -> message.path("method").asText().equals("Page.loadEventFired"));
  }

  /** Runs statements in which $ and $$ select and until(test) waits, and gives what they return. */
  JsonNode run(String statements) throws Exception {
    JsonNode answer =
        call(
            "Runtime.evaluate",
            Map.of(
                "awaitPromise",
                true,
                "returnByValue",
                true,
                "expression",
                """
                (async () => {
                  const $ = (s) => document.querySelector(s), $$ = (s) => [...document.querySelectorAll(s)];
                  const until = async (test) => { while (!test()) await new Promise((go) => setTimeout(go, 20)); };
                  %s
                })()\
                """
                    .formatted(statements)));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.at("/result/value");
  }

  /** Saves what the window shows, for a maintainer to look at. */
  void screenshot(Path file) throws Exception {
    Files.write(
        file,
        Base64.getDecoder().decode(call("Page.captureScreenshot", Map.of()).get("data").asText()));
  }

  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
