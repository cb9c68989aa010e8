# How players of this site meet online. An online.yaml beside your characters changes the keys that it gives.
#
# As it stands, `npm start` and `phasebreak play` carry rooms themselves, and a built site uses public Nostr relays and
# STUN servers. Nobody is contacted until a player chooses Online. Every visitor can read this file.
format: 1

# false takes Online off the menu, and stops the server from carrying rooms.
enabled: true

# Your own Nostr relays, through which players meet:
# relays:
#   - wss://relay.example.org

# Or your own MQTT brokers, by their WebSocket addresses:
# brokers:
#   - wss://mqtt.example.org:8081

# Your own STUN and TURN servers, or [] for none. TURN carries the matches of players who have no direct route.
# ice_servers:
#   - urls: stun:turn.example.org:3478
#   - urls: [turn:turn.example.org:3478, "turn:turn.example.org:3478?transport=tcp"]
#     username: phasebreak
#     credential: "a long password"
