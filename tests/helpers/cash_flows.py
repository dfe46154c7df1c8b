"""Investment sections for tests: typed in a few words, or drawn at random with a plain calculation beside them."""

import random

from helpers.scenarios import assess


def line(kind, amounts=None, name=None, **more):
    return {"name": name or kind, "kind": kind, **({"amounts": amounts} if amounts else {}), **more}


def section(*lines, **settings):
    options = [{"scenarios": ["project"], "lines": list(lines)}]
    return {"method": "benchmark", "discount_rate": "10 %", "currency": "CNY", "options": options} | settings


def appraise(*lines, country="China", **settings):
    return assess("tool01", {"investment": section(*lines, **settings), "project.country": country})


def figures(*lines, **settings):
    return appraise(*lines, **settings).additionality.investment


def varied(result, variable, change):
    return next(case for case in result.sensitivity if (case.variable, case.change) == (variable, change))


class Plant:
    """A random project. `flows` shares no code with the engine, and keeps its books another way."""

    def __init__(self, seed):
        draw = random.Random(seed)
        self.first = draw.choice([0, 1, 2014])
        self.outlays = [draw.uniform(200, 600) for _ in range(draw.randint(1, 3))]
        self.life = draw.randint(12, 25)
        self.output, self.price = draw.uniform(4e4, 9e4), draw.uniform(1500, 3500)
        self.price_rise, self.upkeep_rise = draw.choice([0, -0.01, 0.03]), draw.choice([0, 0.02, 0.06])
        self.fuel, self.upkeep, self.stock = draw.uniform(400, 900), draw.uniform(0.01, 0.04), draw.uniform(5, 40)
        self.equity, self.deducts = draw.random() < 0.5, draw.random() < 0.5
        self.debt, self.interest = draw.uniform(0.3, 0.8), draw.choice([0, draw.uniform(0.03, 0.14), 0.08])
        self.term, self.grace, self.annuity = draw.randint(4, 15), draw.randint(0, 3), draw.random() < 0.5
        self.instalments = draw.choice([1, 1, 2, 4])
        self.tax, self.holiday = draw.uniform(0.15, 0.35), draw.randint(0, 4)
        self.declining, self.written_off_in = draw.choice([None, 0.15, 0.4]), draw.randint(5, 30)
        self.salvage, self.loss_years = draw.choice([None, 0.05, 0.1]), draw.choice([0, 2, 5, 99])

    @property
    def investment(self):
        start = self.first + len(self.outlays)
        running = f"{start}-{start + self.life - 1}"
        tax = {"rate": self.tax, "deduct_interest": self.deducts}
        tax |= {"declining_balance": self.declining} if self.declining else {"depreciation_years": self.written_off_in}
        tax |= {"salvage_share": self.salvage} if self.salvage else {}
        tax |= {0: {}, 99: {"carry_losses_forward": True}}.get(self.loss_years, {"loss_years": self.loss_years})
        if count := self.holiday:
            halved = f"{start + count}-{start + count + 2}"
            tax["rates"] = {**dict.fromkeys(map(str, range(start, start + count)), 0), halved: self.tax / 2}
        loan = {"rate": self.interest, "years": self.term, "grace_years": self.grace}
        loan["repayment"] = "annuity" if self.annuity else "equal_principal"
        loan["instalments"] = {1: "yearly", 2: "half_yearly", 4: "quarterly"}[self.instalments]
        sold = {"quantity": {running: f"{self.output!r} t"}, "price": self.price, "escalation": self.price_rise}
        upkeep = {"share": self.upkeep, "share_of": "investment", "years": running, "escalation": self.upkeep_rise}
        return section(
            line("investment", {str(self.first + at): amount for at, amount in enumerate(self.outlays)}),
            line("revenue", name="Sales", **sold),
            line("cost", name="Fuel", quantity_of="Sales", price=self.fuel),
            line("cost", name="Upkeep", **upkeep),
            line("working_capital", {str(start): self.stock}, recovered=True),
            currency="M CNY",
            indicator="equity_irr" if self.equity else "project_irr",
            debt_share=self.debt,
            loan=loan,
            tax=tax,
        )

    def flows(self, investment=1, price=1, quantity=1, fuel=1, upkeep=1):
        cost = investment * sum(self.outlays)
        flows = [-investment * outlay * (1 - self.debt * self.equity) for outlay in self.outlays]
        book, losses = cost, {}
        for age, (interest, repaid) in enumerate(self._service(self.debt * cost)):
            unit_margin = price * self.price * (1 + self.price_rise) ** age - fuel * self.fuel
            cash = quantity * self.output * unit_margin / 1e6
            cash -= upkeep * self.upkeep * cost * (1 + self.upkeep_rise) ** age
            floor = cost * (self.salvage or 0)
            charge = book * self.declining if self.declining else (cost - floor) / self.written_off_in
            charge = min(charge, book - floor)
            book -= charge
            profit = cash - charge - interest * (self.equity or self.deducts)
            for then in sorted(year for year in losses if age - year <= self.loss_years and profit > 0):
                used = min(profit, losses[then])
                profit, losses[then] = profit - used, losses[then] - used
            losses[age] = max(0, -profit)
            share = 1 if not self.holiday or age >= self.holiday + 3 else 0.5 * (age >= self.holiday)
            flows.append(cash - share * self.tax * max(0, profit) - (interest + repaid) * self.equity)
        flows[len(self.outlays)] -= self.stock
        flows[-1] += self.stock + (book if self.salvage else 0)
        return flows

    def _service(self, loan):
        """Interest and repayment by year, from the closed form of the balance after each instalment."""
        each, count, rate = self.instalments, self.term * self.instalments, self.interest / self.instalments

        def owed(period):
            paid = min(count, max(0, period - self.grace * each))
            if self.annuity and rate:
                return loan * ((1 + rate) ** count - (1 + rate) ** paid) / ((1 + rate) ** count - 1)
            return loan * (1 - paid / count)

        for age in range(self.life):
            left = 0 if age == self.life - 1 else owed((age + 1) * each)
            yield rate * sum(map(owed, range(age * each, (age + 1) * each))), owed(age * each) - left
