"use strict";
// Draws the schedules on one time axis. Names reach the page only as text.
(() => {
  const { types, events, schedules } = JSON.parse(document.getElementById("schedules").textContent);
  const canvas = document.getElementById("timeline");
  const pen = canvas.getContext("2d");
  const TITLE = 22, AXIS = 22, COLOURS = 8, NARROWEST_NANOS = 100;

  // The costliest types get a colour each, and the rest share the last.
  const colours = types.slice(0, COLOURS).map((name, index) => {
    const entry = document.getElementById("legend").appendChild(document.createElement("span"));
    const swatch = document.createElement("i");
    swatch.className = "c" + index;
    entry.append(swatch, index === COLOURS - 1 && types.length > COLOURS ? "others" : name);
    return getComputedStyle(swatch).color;
  });

  let height = 0, length = NARROWEST_NANOS;
  for (const schedule of schedules) {
    const used = [...new Set(schedule.bars.map((bar) => bar[1]))].sort((a, b) => a - b);
    schedule.rows = new Map(used.map((thread, row) => [thread, row]));
    schedule.rowHeight = Math.max(2, Math.min(20, Math.floor(200 / used.length)));
    schedule.top = height + TITLE;
    height = schedule.top + used.length * schedule.rowHeight + 4;
    length = Math.max(length, ...schedule.bars.map((bar) => bar[3]));
  }
  canvas.style.height = height + AXIS + "px";
  let from = 0, span = length, pointed = -1;

  function time(nanos) {
    const [size, unit] = [[1e9, "s"], [1e6, "ms"], [1e3, "µs"], [1, "ns"]].find(([s]) => nanos >= s) ?? [1, "ns"];
    return Number((nanos / size).toPrecision(8)) + " " + unit;
  }

  function draw() {
    const width = canvas.clientWidth, scale = width / span, style = getComputedStyle(canvas);
    canvas.width = width * devicePixelRatio;
    canvas.height = (height + AXIS) * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "13px system-ui, sans-serif";
    const decade = 10 ** Math.floor(Math.log10(110 / scale));
    const step = [1, 2, 5, 10].map((factor) => factor * decade).find((size) => size * scale >= 110);
    for (let tick = Math.ceil(from / step) * step; tick < from + span; tick += step) {
      pen.fillStyle = style.getPropertyValue("--rule");
      pen.fillRect((tick - from) * scale, height, 1, AXIS);
      pen.fillStyle = style.getPropertyValue("--quiet");
      pen.fillText(time(tick), (tick - from) * scale + 4, height + 16);
    }
    for (const { title, top, rows, rowHeight, bars } of schedules) {
      pen.fillStyle = style.getPropertyValue("--tint");
      pen.fillRect(0, top, width, rows.size * rowHeight);
      pen.fillStyle = style.color;
      pen.fillText(title, 0, top - 6);
      for (const [event, thread, begin, end] of bars) {
        if (end < from || begin > from + span) continue;
        const left = Math.max(-2, (begin - from) * scale);
        const wide = Math.min(width + 2, (end - from) * scale) - left;
        pen.fillStyle = event === pointed ? style.color : colours[Math.min(events[event][0], COLOURS - 1)];
        pen.fillRect(left, top + rows.get(thread) * rowHeight, wide > 3 ? wide - 1 : Math.max(wide, 0.3), rowHeight - 1);
      }
    }
    canvas.dataset.span = span;
  }

  function show(newFrom, newSpan) {
    span = newSpan;
    from = Math.max(0, Math.min(newFrom, length - span));
    draw();
  }

  function zoom(factor, anchor = 0.5) {
    const newSpan = Math.max(NARROWEST_NANOS, Math.min(span * factor, length));
    show(from + anchor * (span - newSpan), newSpan);
  }

  function point(x, y) {
    const at = from + (x / canvas.clientWidth) * span, slack = span / canvas.clientWidth;
    const schedule = schedules.findLast((one) => one.top <= y);
    const row = schedule && Math.floor((y - schedule.top) / schedule.rowHeight);
    const bar = schedule?.bars.find(
      ([, thread, begin, end]) => schedule.rows.get(thread) === row && begin - slack <= at && at <= end);
    pointed = bar ? bar[0] : -1;
    document.getElementById("pointed").textContent =
      bar ? `${types[events[pointed][0]]}: ${time(bar[3] - bar[2])}, ${events[pointed][1]}` : "";
    draw();
  }

  canvas.addEventListener("wheel", (event) => {
    // A plain wheel scrolls the page, unless the timeline has been clicked.
    if (event.ctrlKey || event.metaKey || document.activeElement === canvas) {
      event.preventDefault();
      zoom(event.deltaY > 0 ? 1.25 : 0.8, event.offsetX / canvas.clientWidth);
    }
  }, { passive: false });
  canvas.addEventListener("pointerdown", (event) => canvas.setPointerCapture(event.pointerId));
  canvas.addEventListener("pointermove", (event) =>
    event.buttons ? show(from - (event.movementX / canvas.clientWidth) * span, span) : point(event.offsetX, event.offsetY));
  canvas.addEventListener("keydown", (event) => ({
    "+": () => zoom(0.5),
    "-": () => zoom(2),
    ArrowLeft: () => show(from - span / 5, span),
    ArrowRight: () => show(from + span / 5, span),
  })[event.key]?.());
  document.getElementById("zoom-in").onclick = () => zoom(0.5);
  document.getElementById("zoom-out").onclick = () => zoom(2);
  document.getElementById("zoom-all").onclick = () => show(0, length);
  addEventListener("resize", draw);
  draw();
})();
