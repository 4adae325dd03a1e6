# 16-QAM on 64 sinc carriers of the reflection coefficient, over 976 km.
# After S. T. Le, V. Aref and H. Bülow (J. Lightwave Technol. 36, 1296, 2018), with the parameters of NFDMLab's model.
name: reflection
bursts: 256
signal:
  time_scale: 0.4 ns
  window: 15                # 6 ns
  samples: 1024
  wavelength: 1552.524 nm   # 193.1 THz
modulator:
  type: reflection
  carriers: 64
  shape: sinc
  guard: 10                 # leaves 2 ns for the carriers
  constellation: 16-qam
  power: -13 dBm
  precompensation: 0.5
channel:
  - {type: lowpass, bandwidth: 34 GHz}
  - type: repeat
    count: 12
    stages:
      - {type: fiber, length: 81.3 km, beta2: -5.75 ps^2/km, gamma: 1.6 /W/km, loss: 0.2 dB/km}
      - {type: edfa, noise_figure: 3 dB}
  - {type: lowpass, bandwidth: 34 GHz}
receiver:
  type: nft
  training_bursts: 128
