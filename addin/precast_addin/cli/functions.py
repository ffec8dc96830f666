import click

from precast.calculation import catalogue
from precast.calculation.function_help import function_help
from precast_addin import by_name_help
from precast_addin.cells import BY_NAME


@click.command()
@click.argument("name", required=False)
def command(name: str | None) -> None:
    """List the functions, or show one function's help."""
    if name:
        is_by_name = BY_NAME in (name.strip().upper(), f"PC_{name.strip().upper()}")
        click.echo(by_name_help.HELP if is_by_name else function_help(catalogue.find(name)))
        return
    width = max(map(len, catalogue.names()))
    click.echo(f"{BY_NAME:<{width}}  {by_name_help.TITLE}")
    for calculation in catalogue.everything():
        click.echo(f"{calculation.name:<{width}}  {calculation.title}")
