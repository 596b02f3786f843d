/** As in HTML, a pattern given as a string is read as Unicode and must match the whole value. */
export function compilePattern(pattern: string): RegExp {
  const whole = ({ source, flags }: RegExp): RegExp => new RegExp(`^(?:${source})$`, flags);
  try {
    return whole(new RegExp(pattern, 'u'));
  } catch {
    // Unicode mode refuses needless escapes such as `\-`, which many patterns have.
    return whole(new RegExp(pattern));
  }
}
