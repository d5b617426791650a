// A module of its own gives the library's chunk this name, by which the service worker knows it.
export { loadOpenCV } from '@opencvjs/web';
