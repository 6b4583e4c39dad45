# campaign.db holds the first runs of this campaign, in format 3, tuned and with extra runs to come. Neither file may ever change.
wind: {iecClass: I}
bins: {centres: [8, 16], width: 8}
channels: [{name: Load}]
simulator: {type: analytic, channels: {Load: {mechanisms: [{location: [10, 20], scale: 2}]}}}
allocation: {initial: 2, batch: 4}
estimate: {returnPeriods: []}
stop: {maxRuns: 12}
