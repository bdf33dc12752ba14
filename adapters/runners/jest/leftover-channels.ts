/**
 * Watches the channels that a file opens, and returns the function that closes them. Libraries post
 * to one to get a macrotask, and leave it open: a browser collects it, but Node waits for it for ever.
 */
export function watchChannels(global: typeof globalThis): () => void {
  const ports: { close(): void }[] = [];
  function construct(Channel: new () => object, args: unknown[], newTarget: Function): object {
    const channel = Reflect.construct(Channel, args, newTarget) as
      MessageChannel | BroadcastChannel;
    ports.push('port1' in channel ? channel.port1 : channel);
    return channel;
  }

  for (const name of ['MessageChannel', 'BroadcastChannel'] as const) {
    Reflect.set(global, name, new Proxy(global[name] as new () => object, { construct }));
  }
  return () => {
    for (const port of ports.splice(0)) port.close();
  };
}
