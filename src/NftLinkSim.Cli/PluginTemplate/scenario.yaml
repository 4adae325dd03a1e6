# QPSK at 10 GBd through the plug-in's filter. Build the plug-in first, with: dotnet build
name: "{stage}"
plugins: ["bin/Debug/net10.0/{name}.dll"]
bursts: 64
signal: {time_scale: 100 ps, window: 32, samples: 256}
modulator: {type: linear, symbols: 32, constellation: qpsk, power: 0 dBm}
channel:
  - {type: "{stage}", bandwidth: 20 GHz}
receiver: {type: linear}
