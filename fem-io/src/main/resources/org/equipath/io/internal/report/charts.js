'use strict';
// The columns of a row of path.csv.
const STEP = 0, POINT = 1, LOAD = 2, ITERATIONS = 3, UNSTABLE = 4, FIRST_MONITOR = 5;
const COLOURS = ['#1f5fa8', '#c8501e', '#2c7a4b', '#7a4ba8'];
const brief = value => String(Number(value.toPrecision(6)));

function axis(name, gap) {
  return {
    type: 'value', name, nameLocation: 'middle', nameGap: gap, nameTextStyle: {color: '#1c2430', fontSize: 13},
    axisLine: {onZero: false, show: true}, axisLabel: {formatter: value => Math.abs(value) >= 1e5 || (value && Math.abs(value) < 1e-3) ? Number(brief(value)).toExponential() : brief(value), hideOverlap: true}, splitLine: {lineStyle: {color: '#eceff3'}},
  };
}

// Tooltips are drawn on the canvas, so that a name from a deck is never read as HTML.
function chartOptions(xName, yName, series, legend) {
  return {
    animation: false, grid: {left: 80, right: 20, top: 36, bottom: 46}, xAxis: axis(xName, 28), yAxis: axis(yName, 64), series,
    legend: {top: 2, itemGap: 8, data: legend},
    tooltip: {renderMode: 'richText', formatter: item => item.value.slice(0, 2).map(brief).join(', ')},
  };
}

// Returns the stable and the unstable parts of a curve, its jumps, then its critical points.
function pathSeries(rows, critical, x, y, colour, names, jumps = []) {
  const parts = [[], [], []];
  const landings = new Set(jumps.map(jump => jump.point));
  const at = row => [row[x], row[y], row[POINT]];
  let last = -1;
  rows.forEach((row, i) => {
    const before = rows[i - 1];
    const part = !before || before[STEP] !== row[STEP] ? -1 : landings.has(row[POINT]) ? 2 : Number(before[UNSTABLE] + row[UNSTABLE] > 0);
    if (part >= 0) {
      parts[part].push(...(part === last ? [] : [[NaN, NaN], at(before)]), at(row));
    }
    last = part;
  });
  const lines = parts.map((data, part) => ({
    type: 'line', name: names[part], data, color: part === 2 ? COLOURS[1] : colour, symbol: 'circle', symbolSize: 7, showAllSymbol: true, triggerLineEvent: true,
    itemStyle: {opacity: 0}, emphasis: {itemStyle: {opacity: 1}}, lineStyle: {width: 2, type: ['solid', [4, 3], [1, 3]][part]},
  }));
  const marks = [['LIMIT', 'limit point', 'circle', '#1c2430'], ['BIFURCATION', 'bifurcation', 'diamond', '#d18b00']].map(([kind, name, symbol, color]) => {
    const points = new Set(critical.filter(found => found.kind === kind).map(found => found.point));
    return {type: 'scatter', name, symbol, color, symbolSize: 9, z: 5, itemStyle: {opacity: 1}, data: rows.filter(row => points.has(row[POINT])).map(at)};
  });
  return [...lines, ...marks].filter(series => series.data.length > 0);
}

function newChart(element) {
  const chart = echarts.init(element, null, {renderer: 'svg'});
  new ResizeObserver(() => chart.resize()).observe(element);
  return chart;
}
