format: 1
name: Wren
title: The Marsh Warden
bio: Keeps the salt marsh beyond the sea wall. Never misses twice, and is rarely where you left her.
order: 3
stage: marsh
include: [normals.yaml, specials.yaml, arrows.yaml, look.yaml, bow.yaml, animations.yaml, super.yaml]

health: 1000
guard: 900
body: { width: 56, height: 168, crouch_height: 112 }
movement:
  walk: 3.9
  walk_back: 3.5
  backdash: { distance: 125, ticks: 22 }
  jump_speed: 19
  gravity: 0.85
  air_dashes: 1
  air_dash: { distance: 130, ticks: 16 }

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
    meter: { hit: 50, whiff: 10 }
  enhanced:
    meter: { cost: 250, hit: 0, whiff: 0 }

statuses:
  snared:
    detail: Walks and dashes at two thirds of the speed.
    color: "#8fd14f"
    duration: 180
    stats: { speed: -350 }

quotes:
  - You aimed at where I was. Everyone does.
  - Keep the arrow. I know where to find it.
  - A heron would have seen that coming.
ending:
  - >-
    The champion may ask one thing of the harbour council. Wren's request arrived through a shut window and pinned the
    drainage plans to the table.
  - The vote was brief. The salt marsh would stay a marsh, from the sea wall to the last reed.
  - >-
    They held a banquet in her honour, and toasted an empty chair. Far out on the flats the geese were coming in, and
    someone was counting them.
