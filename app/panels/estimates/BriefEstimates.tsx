import { useLab } from '../../state/lab.ts';
import { usePlayback } from '../../state/playback.ts';
import { EstimatesTable } from './EstimatesTable.tsx';
import { estimateRows } from './rows.ts';

/** The first screen's table: each method's two focal lengths, and its worse error in words. */
export function BriefEstimates() {
  const analysis = useLab((lab) => lab.analysis);
  const playback = usePlayback();
  if (!analysis?.truth) return null;
  const rows = estimateRows(analysis, playback).filter(({ series }) => series !== 'prior');
  return <EstimatesTable rows={rows} columns={['f1', 'f2', 'words']} brief />;
}
