// Runs in the page before the game. Notes what the page connects to, and refuses any host but this machine.
(() => {
  const [faults, sockets, connections] = [[], [], []];
  const sent = { bySocket: 0, byChannel: 0 };

  const requireLoopback = (url) => {
    if (/^\w+:(\/\/)?127\.0\.0\.1:/.test(url)) return;
    faults.push(`Asked for ${url}`);
    throw new Error(`${url} is not on this machine.`);
  };
  addEventListener('error', ({ message }) => faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));

  window.WebSocket = class extends WebSocket {
    constructor(url, protocols) {
      requireLoopback(String(url));
      super(url, protocols);
      if (!String(url).endsWith('/data/changes')) sockets.push(String(url));
    }
    send(data) {
      sent.bySocket++;
      super.send(data);
    }
  };
  window.RTCPeerConnection = class extends RTCPeerConnection {
    constructor(config) {
      for (const url of (config?.iceServers ?? []).flatMap(({ urls }) => urls)) requireLoopback(url);
      super(config);
      connections.push(this);
    }
    // The peer also offers this machine's other addresses, which are not to be tried.
    setRemoteDescription({ type, sdp }) {
      return super.setRemoteDescription({
        type,
        sdp: sdp?.replace(/^a=candidate:(?!.* 127\.0\.0\.1 \d+ typ ).*\r\n/gm, ''),
      });
    }
    async addIceCandidate(offered) {
      if (!offered?.candidate || / 127\.0\.0\.1 \d+ typ /.test(offered.candidate)) await super.addIceCandidate(offered);
    }
  };
  const { send } = RTCDataChannel.prototype;
  RTCDataChannel.prototype.send = function (data) {
    if (this.label === 'inputs') sent.byChannel++;
    send.call(this, data);
  };

  const routeOf = async (connection) => {
    const stats = await connection.getStats();
    const all = [...stats.values()];
    // Firefox marks the pair itself, and Chromium names it in the transport.
    const chosenId = all.find(({ type }) => type === 'transport')?.selectedCandidatePairId;
    const pair = all.find(({ id, selected }) => selected || id === chosenId);
    return [pair.localCandidateId, pair.remoteCandidateId].map((id) => stats.get(id).candidateType).join(' to ');
  };

  window.networkUse = async () => ({
    faults: [
      ...faults,
      ...performance
        .getEntriesByType('resource')
        .flatMap(({ name }) => (name.startsWith('http') && !name.startsWith(`${location.origin}/`) ? name : [])),
    ],
    sockets,
    ...sent,
    routes: await Promise.all(
      connections.filter(({ connectionState }) => connectionState === 'connected').map(routeOf),
    ),
  });
})();
