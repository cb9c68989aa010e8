gauges:
  heat:
    detail: Kettle's weapons add heat. Each part adds 3% damage, and at six Kettle overheats.
    counts: status.heat
    style: bar
    segments: 6
    color: "#ff7a3c"
    form: mech
  repairs: { detail: The repairs that Pim has left., counts: repairs, color: "#62f5b0" }
  ejects: { name: Eject, detail: How many more times Pim can eject., counts: uses.eject, color: "#ffd84a" }

statuses:
  heat:
    detail: Each stack adds 3% damage. At six, Kettle overheats.
    color: "#ff9a3c"
    stacks: 6
    duration: round
    stats: { damage: 30 }
  overheated:
    detail: No specials, and slower.
    color: "#ff4d3d"
    duration: 180
    locks: [special]
    stats: { speed: -250 }
  burn:
    detail: Loses health for two seconds.
    color: "#ff6a2b"
    stacks: 2
    duration: 120
    damage: { val: 4, type: burn, every: 20, lethal: false }
  overcharged:
    detail: A quarter more damage, and faster.
    color: "#62e6ff"
    duration: 360
    stats: { damage: 250, speed: 200 }

effects:
  - name: Plating
    detail: Kettle starts each round with <b>50 overshield</b>.
    trigger: round_start
    add_other: [{ type: overshield, val: 50 }]

  - name: Fireproof
    detail: Kettle takes half damage from <b>heat</b>, and cannot be set burning.
    mech: true
    add_resist: [{ resistance: heat }, { immunity: burn }]

  - name: Overheat
    detail: Every weapon adds <b>heat</b>. At six, specials lock for three seconds.<br><i>Vent before that.</i>
    trigger: turn_end
    condition: self.status.heat >= 6
    damage: { val: 30, type: heat, target: self }
    add_status: { id: overheated, target: self }
    script:
      - remove_status: { id: heat, who: self }
      - play_particle: { particle: steam, y: 170 }

  - name: Paint Mark
    detail: A hit from Kettle on a <b>marked</b> opponent deals 40 more.
    mech: true
    trigger: hit
    condition: target.marker.marked
    bonus_damage: 40
    remove_marker: Marked

  - name: Cooling
    detail: Kettle sheds its heat while Pim is outside.
    pilot: true
    trigger: form_start
    script: [remove_status: { id: heat, who: self }]
