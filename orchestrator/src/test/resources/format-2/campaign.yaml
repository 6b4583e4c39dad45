# campaign.db holds the first 8 runs of this campaign, in format 2. Neither file may ever change.
wind: {iecClass: I}
bins: {centres: [8, 16], width: 8}
run: {duration: 4, transient: 0, block: 2}
channels: [{name: Load}]
simulator: {type: command, command: [sh, sim.sh, "{seed}", "{output}"], files: [sim.sh]}
allocation: {initial: 2, batch: 4}
estimate: {returnPeriods: []}
stop: {maxRuns: 12}
