<?php
const COLUMNS = ['Reference' => 'id', 'Recipient' => 'recipient', 'Ward' => 'ward', 'Amount' => 'amount'];
const PAGE_SIZE = 25;

$db = new PDO('sqlite:' . (getenv('GRANTS_DATABASE') ?: __DIR__ . '/grants-1000000.sqlite'), options: [
    PDO::SQLITE_ATTR_OPEN_FLAGS => PDO::SQLITE_OPEN_READONLY,
]);
function query(string $sql, array $values = []): PDOStatement {
    $statement = $GLOBALS['db']->prepare($sql);
    $statement->execute($values);
    return $statement;
}
function h($text): string {
    return htmlspecialchars((string) $text, ENT_QUOTES | ENT_SUBSTITUTE);
}

// $_GET turns dots into underscores, and keeps only the last value of a repeated name.
$asked = [];
foreach (explode('&', $_SERVER['QUERY_STRING'] ?? '') as $pair) {
    [$name, $value] = array_map('urldecode', explode('=', $pair, 2) + [1 => '']);
    if ($value !== '' && preg_match('/^grants(?:\.|_)([a-z]+)$/i', $name, $match))
        $asked[strtolower($match[1])][] = $value;
}

// What the visitor sends goes into SQL only as a bound value.
$where = 'true';
$values = [];
$search = substr(implode(' ', $asked['search'] ?? []), 0, 200);
if ($words = array_slice(preg_split('/[ \t\r\n\0]+/', $search, flags: PREG_SPLIT_NO_EMPTY), 0, 8)) {
    // In quotes, FTS5 takes no word for an operator.
    $where .= ' AND id IN (SELECT rowid FROM words WHERE words MATCH ?)';
    $values[] = implode(' ', array_map(fn($word) => '"' . str_replace('"', '""', $word) . '"*', $words));
}
if ($wards = array_slice($asked['ward'] ?? [], 0, 100)) {
    $where .= ' AND ward IN (' . implode(',', array_fill(0, count($wards), '?')) . ')';
    array_push($values, ...$wards);
}
$ends = explode('..', str_replace(['£', ',', ' '], '', $asked['amount'][0] ?? ''));
foreach (['>=' => $ends[0], '<=' => $ends[1] ?? $ends[0]] as $sign => $end) {
    if (!is_numeric($end)) continue;
    $where .= " AND amount $sign ?";
    $values[] = $end;
}

// Columns come from the fixed list. The id settles ties, or a row could be on two pages.
$order = [];
foreach (array_map('trim', explode(',', implode(',', $asked['sort'] ?? []))) as $word)
    if ($column = array_change_key_case(COLUMNS)[strtolower(ltrim($word, '-'))] ?? null)
        $order[$column] ??= $word[0] === '-' ? 'DESC' : 'ASC';
$keys = $order + ['id' => end($order) ?: 'ASC'];
$orderBy = implode(',', array_map(fn($column) => "$column $keys[$column]", array_keys($keys)));

[$count, $sum] = query("SELECT count(*), total(amount) FROM grants WHERE $where", $values)->fetch();
$pageCount = max(1, (int) ceil($count / PAGE_SIZE));
$page = max(1, min($pageCount, (int) ($asked['page'][0] ?? 1)));
$rows = query(
    "SELECT * FROM grants WHERE $where ORDER BY $orderBy LIMIT ? OFFSET ?",
    [...$values, PAGE_SIZE, ($page - 1) * PAGE_SIZE],
);
$total = query('SELECT count(*) FROM grants')->fetchColumn();
$choices = array_map(fn($sql) => query($sql)->fetchAll(PDO::FETCH_COLUMN), [
    'Ward' => 'SELECT ward FROM wards ORDER BY ward',
    'Amount' => 'SELECT min(amount) FROM grants UNION ALL SELECT max(amount) FROM grants',
]);

/** This view's address, with some of its parameters replaced. */
function address(array $changes): string {
    $pairs = [];
    foreach ($changes + $GLOBALS['asked'] as $name => $values)
        foreach ((array) $values as $value) $pairs[] = "grants.$name=" . urlencode($value);
    return '?' . implode('&', $pairs);
}
?>
<!doctype html>
<html lang="en-GB">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Grants</title>
<script src="/dist/browser/lazy/auto.js" defer></script>
<noscript>
  <form>
    <label>Search <input name="grants.search" value="<?= h($search) ?>"></label>
    <button>Search</button>
  </form>
  <p>Sort by:
    <?php foreach (COLUMNS as $header => $column): $minus = ($order[$column] ?? '') === 'ASC' ? '-' : '' ?>
      <a href="<?= h(address(['sort' => $minus . $header, 'page' => []])) ?>"><?= h($header) ?></a>
    <?php endforeach ?>
  </p>
</noscript>
<searchable-table remote page-size="<?= PAGE_SIZE ?>" filters="Ward" ranges="Amount" remember="url">
  <sortable-table>
    <table id="grants" data-count="<?= h($count) ?>" data-total="<?= h($total) ?>">
      <thead><tr>
        <?php foreach (COLUMNS as $header => $column): ?>
          <th scope="col"
            <?php if ($column === array_key_first($order)): ?>
              aria-sort="<?= $order[$column] === 'ASC' ? 'ascending' : 'descending' ?>"
            <?php endif; if (isset($choices[$header])): ?>
              data-values="<?= h(json_encode($choices[$header])) ?>"
            <?php endif ?>><?= h($header) ?></th>
        <?php endforeach ?>
      </tr></thead>
      <tbody>
        <?php foreach ($rows as $row): ?>
          <tr>
            <td><?= h($row['id']) ?></td>
            <td><?= h($row['recipient']) ?></td>
            <td><?= h($row['ward']) ?></td>
            <td>£<?= number_format($row['amount']) ?></td>
          </tr>
        <?php endforeach ?>
      </tbody>
      <tfoot>
        <tr><th scope="row" colspan="3">Total of all matches</th><td>£<?= number_format($sum) ?></td></tr>
      </tfoot>
    </table>
  </sortable-table>
</searchable-table>
<noscript>
  <?php if ($page > 1): ?><a rel="prev" href="<?= h(address(['page' => $page - 1])) ?>">Previous</a><?php endif ?>
  Page <?= $page ?> of <?= $pageCount ?>
  <?php if ($page < $pageCount): ?><a rel="next" href="<?= h(address(['page' => $page + 1])) ?>">Next</a><?php endif ?>
</noscript>
