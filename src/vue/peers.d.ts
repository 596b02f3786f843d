// Stand-ins for Vue's types, which only users install.
declare module 'vue' {
  export type HTMLAttributes = object;
  export type PublicProps = object;
}
