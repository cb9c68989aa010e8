# Pads and arcade sticks that browsers report without the standard layout. docs/pads-file.md describes the keys.
#
# Every entry is from published data, and none has been tried on hardware: the GP2040-CE ones are from that firmware's
# source, and the others are from SDL_GameControllerDB. A player can correct any of them with Set up, in Controls.
format: 1

layouts:
  # PS3, PS4 and Switch modes. Triggers that are also axes are read by their buttons, which no system renumbers.
  playstation:
    west: button0
    south: button1
    east: button2
    north: button3
    l1: button4
    r1: button5
    l2: button6
    r2: button7
    select: button8
    start: button9
    l3: button10
    r3: button11
    home: button12
  # D-input and Android modes, with A at the bottom. Buttons 2 and 5 are left out.
  android: &android
    south: button0
    east: button1
    west: button3
    north: button4
    l1: button6
    r1: button7
    l2: button8
    r2: button9
    select: button10
    start: button11
    l3: button13
    r3: button14
  # The same numbers on a pad with A on the right.
  android_nintendo: { <<: *android, south: button1, east: button0, west: button4, north: button3 }
  # X-input mode on Linux. Other systems give that mode the standard layout.
  linux_xinput:
    axes: 8
    south: button0
    east: button1
    west: button2
    north: button3
    l1: button4
    r1: button5
    l2: axis2+
    r2: axis5+
    select: button6
    start: button7
    l3: button9
    r3: button10

pads:
  - { name: 8BitDo, ids: 2dc8:*, layout: android }
  - { name: 8BitDo, ids: 2dc8:*, layout: linux_xinput }
  # The SN30, SF30, N30, Pro, Lite, Zero and Micro ranges, and the receivers.
  - name: 8BitDo
    layout: android_nintendo
    labels: switch
    ids: [
      2dc8:2830, 2dc8:2840, 2dc8:2862, 2dc8:2865, 2dc8:3000, 2dc8:3001, 2dc8:3010, 2dc8:3101, 2dc8:3102, 2dc8:3103,
      2dc8:3104, 2dc8:3230, 2dc8:3810, 2dc8:3820, 2dc8:5103, 2dc8:5111, 2dc8:5112, 2dc8:6000, 2dc8:6001, 2dc8:6002,
      2dc8:6003, 2dc8:6006, 2dc8:6007, 2dc8:6009, 2dc8:6100, 2dc8:6101, 2dc8:6102, 2dc8:6103, 2dc8:9000, 2dc8:9001,
      2dc8:9012, 2dc8:9015, 2dc8:9018, 2dc8:9020, 2dc8:ab11, 2dc8:ab20, 2dc8:ab21 ]

  - { name: Hori, ids: 0f0d:*, layout: playstation, labels: playstation }
  - { name: Hori, ids: 0f0d:*, layout: linux_xinput }
  - { name: Hori, ids: [0f0d:0092, 0f0d:00c1], layout: playstation, labels: switch }
  - { name: Hori, ids: [0f0d:0196, 0f0d:01ab], layout: android } # Horipad for Steam

  - { name: Qanba, ids: 2c22:*, layout: playstation, labels: playstation }

  # Brook's boards share their vendor id with other makers' PS4 pads, whose order is the same.
  - { name: Brook, ids: [0c12:0e20, 0c12:0e21, 0c12:0e30, 0c12:0e31, 0c12:0ef7], layout: playstation, labels: playstation }
  - { name: Pad, ids: 0c12:*, layout: playstation, labels: playstation }

  # Its generic mode. In PS4 mode it has the id of a Razer Panthera, and in Switch mode that of a Hori pad.
  - { name: GP2040, ids: 10c4:82c0, layout: playstation, labels: playstation }
  - { name: Stick, ids: 1532:0401, layout: playstation, labels: playstation }
