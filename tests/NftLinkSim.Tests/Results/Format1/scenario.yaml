name: format-1
seed: 1
bursts: 6
signal:
  time_scale: 100 ps
  window: 24
  samples: 256
  bursts_per_frame: 2
  wavelength: 1550 nm
modulator:
  type: soliton
  eigenvalues: [0.3i, 0.6i]
  log_magnitudes: [0, 0]
  constellation: qpsk
  method: auto
channel:
  - type: repeat
    count: 2
    stages:
      - type: fiber
        length: 50 km
        beta2: -21.7 ps^2/km
        beta3: 0 ps^3/km
        gamma: 1.3 /W/km
        loss: 0.2 dB/km
        steps: 10
        tolerance: 0.001
      - type: edfa
        noise_figure: 5 dB
        noise: true
receiver:
  type: nft
  training_bursts: 0
  track_phase: false
sweep:
  variant:
    solitons: {modulator: {type: soliton, eigenvalues: [0.3i, 0.6i], log_magnitudes: [0, 0], constellation: qpsk, method: auto}}
    carriers: {modulator: {type: b-modulation, carriers: 3, shape: flat-top, roll_off: 0.25, spacing: 1.5, constellation: qpsk, power: -12 dBm, precompensation: 0, barrier: compress}}
  channel.0.stages.1.noise_figure: [5 dB, 42 dB]
output:
  symbols: true
  spectra: true
  waveform_frames: 1
plugins: []
