# yaml-language-server: $schema=../campaign.schema.json
# Any program as the simulator: here a toy turbine in Python, which needs only python3.
name: command
wind: {iecClass: I}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
channels:
  - {name: TowerBase, resultant: [ForeAft, SideSide], safetyFactor: 1.25}
simulator:
  type: command
  command: [python3, sim.py, "{wind}", "{seed}", "{end}", "{output}"]
  files: [sim.py]
  timeLimit: 60
stop: {maxRuns: 70}
