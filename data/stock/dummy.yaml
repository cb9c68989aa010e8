# The default body with no moves. Combos are found and tried on it; a scenario names it as `dummy`.
format: 1
name: Dummy
look: { colors: { suit: "#c9b38a", trousers: "#8d7a58", hair: "#5a4a36" } }
