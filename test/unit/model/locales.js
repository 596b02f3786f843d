export const locales = 'en de de-CH fr es pt pt-PT ru ja zh ar ar-EG fa hi-u-nu-deva en-IN'.split(' ');
