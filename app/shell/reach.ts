const THIS_MACHINE = /^(localhost|.*\.localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const THIS_NETWORK = /^(10\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|169\.254\.)[\d.]+$|\.local$|^[^.:]+$/;

/** From where an address can be opened. */
export function reachOf(address: string): 'machine' | 'network' | 'anywhere' {
  const { protocol, hostname } = new URL(address);
  if (!protocol.startsWith('http') || THIS_MACHINE.test(hostname)) return 'machine';
  return THIS_NETWORK.test(hostname) ? 'network' : 'anywhere';
}
