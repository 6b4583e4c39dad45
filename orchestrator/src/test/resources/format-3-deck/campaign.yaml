# campaign.db has this campaign's first four runs, from the release of format 3 with StandIn for the programs.
wind: {iecClass: I}
bins: {centres: [8, 16], width: 8}
run: {duration: 120, transient: 20, block: 60}
channels: [{name: TwrBsMyt}]
simulator:
  type: openfast
  fst: main.fst
  turbsim: gusts.inp
  set: {fst: {Fate: [none, unconverged]}}
allocation: {initial: 2, batch: 2, method: uniform}
estimate: {returnPeriods: [], loads: {TwrBsMyt: [18000]}}
stop: {maxRuns: 4}
