# campaign.db holds the first runs of this campaign, in format 3. result.json and peaks.csv are what the release
# that wrote it gave on going on to the end. None of these files may ever change.
wind: {iecClass: I}
bins: {centres: [8, 16], width: 8}
turbulence: {iecCategory: B, exceedance: [0.5, 0.1]}
run: {duration: 4, transient: 0, block: 2}
channels: [{name: Fore}, {name: Side, extreme: min}, {name: Both, resultant: [Fore, Side]}]
simulator: {type: command, command: [sh, sim.sh, "{seed}", "{turbulence}", "{output}"], files: [sim.sh]}
allocation: {initial: 2, batch: 8, lookAhead: 2, channels: [Fore, Side], floors: {8: 1, 16/3: 2}}
estimate: {returnPeriods: [], poe: [0.1]}
stop: {maxRuns: 44}
