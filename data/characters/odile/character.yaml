format: 1
name: Odile
title: The Figurehead Carver
bio: Has carved every face that leads a ship out of the harbour. One of them followed her home.
order: 6
stage: marsh
include:
  - normals.yaml
  - specials.yaml
  - constance.yaml
  - duet.yaml
  - look.yaml
  - animations.yaml
  - constance-look.yaml
  - constance-animations.yaml

health: 860
body: { width: 68, height: 152, crouch_height: 110 }
movement:
  walk: 3.2
  walk_back: 2.7
  dash: { distance: 100, ticks: 19 }
  jump_speed: 18
  gravity: 0.85

groups:
  normal:
    overrides:
      counter: { damage_bonus: 200, extra_hitstun: 2 }
      punish: { damage_bonus: 200, extra_hitstun: 4 }
  light:
    repeat: 3
    cancels: [{ into: [light, special, super] }]
  special:
    type: special
    weight: heavy
    chip: 10
    meter: { hit: 40, whiff: 8 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

quotes:
  - Measure twice, dear. You only came at me once.
  - There is a decent fighter in you somewhere. It wants a lot taking off.
  - Say thank you, Constance. They kept very still.
ending:
  - >-
    The council offered the champion a statue. Odile looked over the drawings, said that the nose was wrong, and asked
    for a berth on the spring packet instead.
  - >-
    Constance had been carved for a ship that burned on the slipway. In forty years she had swept the shop, carried the
    timber and stood each evening at the one window that faced the water.
  - >-
    They sailed on the first tide of April. The packet had a figurehead already, so for that voyage it had two, and an
    old woman in a deckchair telling both of them to stand up straight.
