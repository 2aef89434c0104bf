/** How long a solver runs before other work gets a turn. */
export const SLICE_MS = 8;

let channel: MessageChannel | undefined;
const waiting: (() => void)[] = [];

/**
 * Lets waiting messages in. It sends itself a message and sets a timer, and whichever is first ends the wait.
 *
 * Neither is enough alone. Browsers delay a repeated timer by 4 ms, and by far more in a hidden page.
 * WebKit passes a worker's message to itself through the page's thread, so that a solver would wait
 * for the page's drawing after every slice.
 */
export function takeTurns(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    if (!channel) {
      channel = new MessageChannel();
      channel.port1.onmessage = () => waiting.shift()?.();
    }
    const timer = setTimeout(resolve, 1);
    waiting.push(() => {
      clearTimeout(timer);
      resolve();
    });
    channel.port2.postMessage(null);
  });
}
