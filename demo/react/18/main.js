import '../src/main.tsx';
