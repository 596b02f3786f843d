/** Runs in the page: what scrolls sideways, and each control that a pointer cannot get to. */
function findLost() {
  const all = window.drawn();
  const panes = [
    document.documentElement,
    ...all.filter((one) => one.matches('.main, .list, .body, dialog')),
  ];
  const wide = panes.filter((pane) => pane.scrollWidth > pane.clientWidth);

  // What floats is meant to cover the rest, so only its own controls count.
  const top = all.findLast((one) => one.matches(':modal, :popover-open'));
  const controls = (top ? window.within(top) : all).filter(
    (one) =>
      all.includes(one) &&
      one.matches(':is(a, button, input, select, textarea, [role=option]):not(:disabled, .skip, .gap)'),
  );
  const hits = (control, block) => {
    control.scrollIntoView({ block, inline: 'nearest' });
    const [{ x, y, width, height }] = control.getClientRects();
    const hit = control.getRootNode().elementFromPoint(x + width / 2, y + height / 2);
    return [control, ...(control.labels ?? [])].some((target) => target.contains(hit));
  };
  const lost = controls.filter(
    (control) => !['center', 'start', 'end'].some((block) => hits(control, block)),
  );
  return [
    ...(controls.length ? [] : ['has no controls']),
    ...wide.map((pane) => `scrolls sideways: ${window.nameOf(pane)}`),
    ...lost.map((control) => `out of reach: ${window.nameOf(control)}`),
  ];
}

export const lostIn = (page) => page.evaluate(findLost);
