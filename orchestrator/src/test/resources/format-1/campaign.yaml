# campaign.db beside this file is this campaign in format 1, cut off in its third iteration. Never make it again.
wind: {iecClass: I}
bins: {edges: [4, 12, 20]}
run: {block: 300}
channels: [{name: Moment}]
simulator: {type: replay, database: database.csv}
allocation: {initial: 3, batch: 5}
estimate: {loads: {Moment: [60]}}
stop: {maxRuns: 26}
