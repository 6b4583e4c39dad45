# yaml-language-server: $schema=campaign.schema.json
# A synthetic load whose tail has a knee. The second mechanism, at 16 m/s, is the tail that
# van Eijk, Bos and Bierbooms (2017) fit to 96 years of FAST runs of the NREL 5 MW turbine.
# Its true 50-year load is 115.021 (see known-truth.csv).
name: knee
wind: {weibull: {scale: 11.28, shape: 2}}
bins: {centres: [8, 12, 16, 20, 24], width: 4}
channels:
  - {name: Knee, extreme: max}
simulator:
  type: analytic
  channels:
    Knee:
      mechanisms:
        - {location: [62, 80, 76, 66, 64], scale: [5.0, 3.0, 4.5, 5.0, 5.0], shape: -0.2}
        - {location: [0, 0, 82.3, 0, 0], scale: [1, 1, 2.157, 1, 1], shape: 0.026}
stop: {maxRuns: 300}
