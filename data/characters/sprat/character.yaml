format: 1
name: Sprat
title: The Topman
bio: Works the highest yard of any ship that will have him. The first rule aloft is never to let go, and he knows no other.
order: 5
stage: harbour
include: [normals.yaml, specials.yaml, super.yaml, look.yaml, animations.yaml]

health: 900
guard: 850
# He stands 155 cm tall, but fights bent double.
body: { width: 60, height: 136, crouch_height: 106 }
movement:
  walk: 4.6
  walk_back: 3
  run: 9
  backdash: { distance: 105, ticks: 22 }
  jump_speed: 20.5
  jump_forward: 5.2
  gravity: 1.05
  air_dashes: 1
  air_dash: { distance: 175, ticks: 16 }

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
    chip: 8
    meter: { hit: 40, whiff: 6 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

effects:
  - { trigger: dash, script: [afterimages: { color: "#4dffc4", count: 2, ticks: 18 }] }

scripts:
  rush:
    - play_sound: wind
    - afterimages: { color: "#4dffc4", count: 2, ticks: 16 }
  enhanced_rush:
    - play_sound: teleport
    - afterimages: { color: "#fff7a8", count: 4, ticks: 32 }

quotes:
  - One hand for the ship and one for yourself. I had both spare.
  - You kept asking for a bit of room. There's none on a ship.
  - High, low, or neither? Don't feel bad. I only decide on the way.
ending:
  - >-
    The prize was a berth on any ship in the harbour, at any rank. Six captains waited on the quay with their best hats
    on, and nobody could find the champion.
  - >-
    He was up the town's flagstaff, where a halyard had been slapping since spring. It had kept him awake for months,
    and until today the watch had always chased him off.
  - >-
    Sprat made it fast with two half hitches, and slept there until noon. From the top, he says, you can see which ship
    is going farthest. He sails on Thursday.
