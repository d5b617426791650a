import { spawnSync } from 'node:child_process';

/** A Python that has OpenCV, if there is one. */
export const python = ['python3', '/usr/bin/python3'].find(
  (name) => spawnSync(name, ['-c', 'import cv2']).status === 0,
);

export const NO_OPENCV = 'Skipped: no Python has OpenCV (on Debian: apt-get install python3-opencv).';
