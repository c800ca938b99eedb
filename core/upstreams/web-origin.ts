import { type Network, publicUrl } from '../source/network/network.ts';
import { MAX_COPY_BYTES, tooLarge } from './limits.ts';
import type { Download, Origin } from './origin.ts';

const PARALLEL_REQUESTS = 6;

/** What the network permits. An upstream in git has no `url`, and may still refer to the web. */
export function webOrigin(network: Network, url?: string): Origin {
  let bytes = 0;
  return {
    starts: url === undefined ? [] : [url],
    revision: {},
    warnings: [],
    admit: (address) => (network.permits(address) ? address : undefined),
    label: publicUrl,
    async read(addresses) {
      const downloads = new Map<string, Download>();
      const queue = [...addresses];
      const work = async (): Promise<void> => {
        for (let address = queue.pop(); address !== undefined && bytes <= MAX_COPY_BYTES; address = queue.pop()) {
          const download = await network.fetch(address);
          if ('bytes' in download) bytes += download.bytes.length;
          downloads.set(address, download);
        }
      };
      await Promise.all(Array.from({ length: PARALLEL_REQUESTS }, work));
      if (bytes > MAX_COPY_BYTES) throw tooLarge();
      return downloads;
    },
  };
}
