# yaml-language-server: $schema=campaign.schema.json
# Replays real TurbSim and OpenFAST runs of the NREL 5 MW turbine (see nrel5mw/SOURCE.txt).
# docs/reference/campaign-file.md describes every key.
name: nrel5mw
seed: 1
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
run: {duration: 600, transient: 60, block: 60}
channels:
  - {name: TwrBsMyt, extreme: max}  # tower base, fore-aft moment
  - {name: TwrBsMxt, extreme: abs}  # tower base, side-side moment
  - {name: RootMyc1, extreme: max}  # blade root, out-of-plane moment
simulator: {type: replay, database: nrel5mw/peaks.csv, replacement: false}
allocation: {method: return-level, initial: 6, batch: 20}
estimate:
  returnPeriods: [50]
stop: {maxRuns: 300}
