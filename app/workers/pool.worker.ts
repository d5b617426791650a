import { runBatch, type Batch } from './pool-batch.ts';

self.onmessage = ({ data }: MessageEvent<Batch>) => self.postMessage(runBatch(data));
