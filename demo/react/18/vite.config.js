// The app in ../src, with the packages that are installed here.
export default { resolve: { dedupe: ['acp-elements', 'react', 'react-dom', 'react-router'] } };
