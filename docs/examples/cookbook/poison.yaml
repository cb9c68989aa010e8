format: 1
name: Poison
statuses:
  poison: { color: "#9b5de5", stacks: 3, duration: 180, damage: { val: 5, every: 30, lethal: false } }
moves:
  sting:
    input: 5L
    frames: { startup: 6, active: 3, recovery: 10 }
    hitbox: { x: [20, 110], y: [100, 150] }
    effects: [add_status: poison]
  # Dice are opt-in: this one is for an author who wants them.
  fumes:
    input: 22S
    frames: { startup: 20, active: 1, recovery: 20 }
    effects:
      - { name: Fumes, range: 250, save: hull, add_status: { id: poison, stacks: 3 } }
      - { name: Dart, frequency: 1/round, attack: ranged, damage: 1d6 }
