import { expect, test } from 'vitest';
import { reachOf } from './reach.ts';

test.each([
  ['http://localhost:5173/#v=2', 'machine'],
  ['http://127.0.0.1:4319/course/lab/', 'machine'],
  ['http://[::1]:5173/', 'machine'],
  ['file:///talk/focal-lab.html', 'machine'],
  ['http://192.168.1.20:5173/', 'network'],
  ['http://lectern.local/', 'network'],
  ['http://lectern:8000/', 'network'],
  ['https://10.example.org/', 'anywhere'],
  ['https://localhost.example.org/lab/', 'anywhere'],
])('%s reaches: %s', (address, reach) => expect(reachOf(address)).toBe(reach));
