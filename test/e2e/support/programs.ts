export { launchChromium, libreOfficePath } from '../../../scripts/programs.ts';
