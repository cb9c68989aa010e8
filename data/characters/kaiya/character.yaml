format: 1
name: Kaiya
title: The Storm Courier
bio: Outruns the weather across the harbour roofs. Has an answer for every range.
order: 1
stage: rooftop
include: [normals.yaml, specials.yaml, look.yaml, animations.yaml, super.yaml]

health: 1000
body: { width: 60, height: 175, crouch_height: 118 }
movement: { walk: 4.2, walk_back: 3.2 }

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
    chip: 12
    meter: { hit: 50, whiff: 12 }
    overrides:
      counter: { damage_bonus: 200 }
      punish: { damage_bonus: 200 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

quotes:
  - Signed, sealed and flat on your back.
  - You were quick. The weather is quicker, and I beat that daily.
  - Sorry to rush. I have three more stops before the rain.
ending:
  - >-
    The last parcel in the bag had no address, only a line in the harbourmaster's hand: for whoever is still standing.
  - >-
    Kaiya opened it without breaking stride. Inside lay the key to the storm bell, unrung for eleven years because
    nobody could reach it ahead of the wind.
  - >-
    That night it rang a full hour early, and every boat came home. She was already three roofs away, with the morning
    post.
