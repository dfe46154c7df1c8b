"""AM0088's applicability conditions on many sites, against two rule engines."""

import json
from collections.abc import Iterator

import peer_rules
import sites
from timing import Row, duration, race, require, speed

from cdmcheck.screening.conditions import check_conditions
from cdmcheck.screening.sites import screen_sites


def rows(quick: bool) -> Iterator[Row]:
    base, records = sites.base_case(), sites.generate(200 if quick else 10_000)
    settled = sites.settled_case()
    columns, table = {name: [site[name] for site in records] for name in records[0]}, sites.as_csv(records)
    peers = {
        ("zen-engine", "dicts"): peer_rules.zen_expression(records),
        ("zen-engine", "JSON"): peer_rules.zen_expression([json.dumps(site).encode() for site in records]),
        ("zen-engine", "batch API"): peer_rules.zen_batch(records),
        ("durable-rules", "batches"): peer_rules.durable_batches(records),
    }
    ours = {"columns": lambda: check_conditions(settled, columns), "screen": lambda: screen_sites(table, "sites", base)}
    timed = race(ours | peers, 1 if quick else 11)

    statuses = [
        list(site) for site in zip(*(timed["columns"].result[name] for name in peer_rules.CONDITIONS), strict=True)
    ]
    for name in peers:
        require(timed[name].result == statuses, f"the statuses from {name}")
    for site, own in zip(timed["screen"].result.sites, statuses, strict=True):
        failed = {name for name, status in zip(peer_rules.CONDITIONS, own, strict=True) if status == "fail"}
        require({each.id for each in site.outcome.failures} & peer_rules.CONDITIONS.keys() == failed, site.name)

    by_peer = {peer: min(timed[name].seconds for name in peers if name[0] == peer) for peer, _ in peers}
    best, peer = min((seconds, peer) for peer, seconds in by_peer.items())
    yield Row(
        f"AM0088's conditions on {len(records):,} sites, by `check_conditions`",
        duration(timed["columns"].seconds),
        "; ".join(f"{name}: {duration(seconds)}" for name, seconds in by_peer.items()),
        speed(timed["columns"].seconds, best, peer),
    )
    yield Row(
        "The same sites through all of `screen`: CSV, every step, reasons and credits",
        duration(timed["screen"].seconds),
        "as above, conditions alone",
        f"{timed['screen'].seconds / best:.1f} times as long as {peer}",
    )
