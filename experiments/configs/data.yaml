# A column of a file. Each distinct value gives a slit; with bins, the samples give a curve.
# samples.csv is synthetic: 300 draws from a mixture of two normal distributions, to one decimal.
distribution:
  - {type: data, file: samples.csv, column: length, label: samples}
  - {type: data, file: samples.csv, column: length, bins: 10, label: ten bins}
discretizer: histogram
verify: {walks: 10000, seed: 1}
