// The data of the report, and the plain parts of its page. All scripts together are one module.
const data = JSON.parse(document.getElementById('data').textContent);
const brief = value => String(Number(value.toPrecision(6)));

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

const addText = (parent, textContent, className = '') => add(parent, 'p', {textContent, className});
const addLabel = (parent, text) => add(parent, 'label', {textContent: text + ' '});
const addButton = (parent, textContent, onclick) => add(parent, 'button', {textContent, onclick});

function addSection(parent, title) {
  return add(add(parent, 'section'), 'h2', {textContent: title}).parentNode;
}

// Adds a list to choose from. The value of each option is its text.
function addChoice(parent, label, options, value = options[0]) {
  const select = add(addLabel(parent, label), 'select');
  options.forEach(text => add(select, 'option', {value: text, textContent: text}));
  return Object.assign(select, {value});
}

function addSwitch(parent, label, checked) {
  const box = add(add(parent, 'label'), 'input', {type: 'checkbox', checked});
  box.after(' ' + label);
  return box;
}

// Adds a table whose headings are the keys of its records, and returns their rows.
function addTable(parent, records) {
  const table = add(parent, 'table');
  const addRow = (tag, cells) => {
    const row = add(table, 'tr', {className: cells.includes('MISS') ? 'miss' : ''});
    cells.forEach(textContent => add(row, tag, {textContent}));
    return row;
  };
  addRow('th', Object.keys(records[0] ?? {}));
  return records.map(record => addRow('td', Object.values(record)));
}

// An apostrophe keeps a spreadsheet from taking a name for a formula.
function saveCsv(name, header, rows) {
  const quoted = text => `"${(/^[=+\-@]/.test(text) ? "'" : '') + text.replaceAll('"', '""')}"`;
  const text = [header.map(quoted), ...rows].map(row => row.join(',') + '\n').join('');
  const href = URL.createObjectURL(new Blob([text], {type: 'text/csv'}));
  Object.assign(document.createElement('a'), {href, download: name}).click();
}

// Returns the first of the items to which a function gives the least value.
function least(items, measure) {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best), items[0]);
}
