import { NET_PRESTRESS } from './net-prestress.ts';
import { NET_SOLVE } from './net-solve.ts';

export const NET_FUNCTIONS = [NET_SOLVE, NET_PRESTRESS];
