# A test of your character: `phasebreak sim combo.scenario.yaml` plays these inputs and checks the result.
# One token is one tick: a direction, then the buttons held. *n repeats it.
name: Jab, kick, fireball
p1: { character: character.yaml, x: -35, inputs: "5L 5*6 5M 5*14 2 3 6S" }
p2: { character: dummy, x: 35 }
expect:
  events:
    - { type: hit, move: jab, combo: 1 }
    - { type: hit, move: kick, combo: 2 }
    - { type: hit, move: fireball, combo: 3 }
