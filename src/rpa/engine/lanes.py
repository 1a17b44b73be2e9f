"""A value for each lane, as one number: arithmetic on it goes to the processor's vector units.

    store(eggs, load(births) * load(parents) + 1)

Each lane gets exactly what the same arithmetic on plain numbers gives. A comparison gives a whole
number, with a bit set for each lane where it holds.
"""

import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

from rpa.engine.inputs import LANES

WORD = ir.IntType(32)


class Lanes(types.Type):
    def __init__(self, each: Any) -> None:
        self.each = each
        super().__init__(f"Lanes({each})")


FLOATS, BITS = Lanes(types.float64), Lanes(types.uint64)


@register_model(Lanes)
class _AsVector(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Lanes) -> None:
        each = manager.lookup(kind.each).get_value_type()
        super().__init__(manager, kind, ir.VectorType(each, LANES))


def _places(places: list[int]) -> ir.Constant:
    return ir.Constant(ir.VectorType(WORD, len(places)), places)


def _in_every_lane(context: Any, builder: Any, value: Any, kind: Any, wanted: Lanes) -> Any:
    if isinstance(kind, Lanes):
        return value
    empty = ir.Constant(context.get_value_type(wanted), ir.Undefined)
    first = builder.insert_element(empty, context.cast(builder, value, kind, wanted.each), WORD(0))
    return builder.shuffle_vector(first, empty, _places([0] * LANES))


def _define(
    function: Any, instructions: dict[Lanes, Callable[..., Any]], gives: Any = None
) -> None:
    """Extends a function of two numbers to lanes on either side, or on both."""

    @type_callable(function)
    def typing(_: Any) -> Any:
        def result(left: Any, right: Any) -> Any:
            kinds = {kind for kind in (left, right) if not isinstance(kind, types.Number)}
            return (gives or kinds.pop()) if len(kinds) == 1 and kinds <= {*instructions} else None

        return result

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        wanted = next(kind for kind in signature.args if isinstance(kind, Lanes))
        sides = zip(arguments, signature.args, strict=True)
        left, right = (_in_every_lane(context, builder, *side, wanted) for side in sides)
        return instructions[wanted](builder, left, right)

    for sides in ((Lanes, Lanes), (Lanes, types.Number), (types.Number, Lanes)):
        lower_builtin(function, *sides)(generate)


def _below(builder: Any, left: Any, right: Any) -> Any:
    holds = builder.bitcast(builder.fcmp_ordered("<", left, right), ir.IntType(LANES))
    return builder.zext(holds, ir.IntType(64))


def _lesser(builder: Any, left: Any, right: Any) -> Any:
    return builder.select(builder.fcmp_ordered("<", right, left), right, left)


def _greater(builder: Any, left: Any, right: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", right, left), right, left)


def lesser(left: Any, right: Any) -> Any:
    """`min`, lane by lane."""


def greater(left: Any, right: Any) -> Any:
    """`max`, lane by lane."""


for _addition in (operator.add, operator.iadd):
    _define(_addition, {FLOATS: ir.IRBuilder.fadd, BITS: ir.IRBuilder.add})
_define(operator.sub, {FLOATS: ir.IRBuilder.fsub})
_define(operator.mul, {FLOATS: ir.IRBuilder.fmul, BITS: ir.IRBuilder.mul})
_define(operator.truediv, {FLOATS: ir.IRBuilder.fdiv})
_define(operator.xor, {BITS: ir.IRBuilder.xor})
_define(operator.or_, {BITS: ir.IRBuilder.or_})
_define(operator.rshift, {BITS: ir.IRBuilder.lshr})
_define(operator.lt, {FLOATS: _below}, types.int64)
_define(operator.gt, {FLOATS: lambda builder, a, b: _below(builder, b, a)}, types.int64)
_define(lesser, {FLOATS: _lesser})
_define(greater, {FLOATS: _greater})


def _address(context: Any, builder: Any, kind: Any, array: Any, place: list[Any], of: Any) -> Any:
    made = context.make_array(kind)(context, builder, array)
    item = cgutils.get_item_pointer(context, builder, kind, made, place)
    return builder.bitcast(item, of.as_pointer())


def _is_row(kind: Any) -> bool:
    return (kind.ndim, kind.layout) == (1, "C")


@intrinsic
def load(_: Any, row: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        vector, start = context.get_value_type(signature.return_type), cgutils.intp_t(0)
        address = _address(context, builder, row, arguments[0], [start], vector)
        return builder.load(address, align=8)

    return (Lanes(row.dtype)(row), generate) if _is_row(row) else None


@intrinsic
def store(_: Any, row: Any, value: Any) -> Any:
    """A plain number goes to every lane. A row of whole numbers gets the whole part."""
    kind = value if isinstance(value, Lanes) else FLOATS

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        lanes = _in_every_lane(context, builder, arguments[1], value, kind)
        if row.dtype == types.int32:
            lanes = builder.fptosi(lanes, ir.VectorType(WORD, LANES))
        address = _address(context, builder, row, arguments[0], [cgutils.intp_t(0)], lanes.type)
        builder.store(lanes, address, align=4)

    fits = row.dtype == kind.each or (row.dtype, kind) == (types.int32, FLOATS)
    return (types.void(row, value), generate) if fits and _is_row(row) else None


@intrinsic
def in_every_lane(_: Any, number: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _in_every_lane(context, builder, arguments[0], number, FLOATS)

    return FLOATS(number), generate


@intrinsic
def as_float(_: Any, bits: Any) -> Any:
    """The same 64 bits, of one number or of each lane, read as a floating-point number."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.bitcast(arguments[0], context.get_value_type(signature.return_type))

    return (FLOATS if bits == BITS else types.float64)(bits), generate


def _of_one_or_each(name: str) -> Any:
    """One of LLVM's exact functions, of one number or of each lane."""

    def typing(_: Any, value: Any) -> Any:
        def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            shape = ir.FunctionType(arguments[0].type, [arguments[0].type])
            whole_name = f"llvm.{name}.v{LANES}f64" if value == FLOATS else f"llvm.{name}.f64"
            function = cgutils.get_or_insert_function(builder.module, shape, whole_name)
            return builder.call(function, arguments)

        return (value(value), generate) if value in (FLOATS, types.float64) else None

    return intrinsic(typing)


floor, sqrt = _of_one_or_each("floor"), _of_one_or_each("sqrt")


@intrinsic
def look_up(_: Any, table: Any, place: Any) -> Any:
    """table[place] in double precision, for one place or for each lane's."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def item(at: Any) -> Any:
            stored = context.get_value_type(table.dtype)
            value = builder.load(_address(context, builder, table, arguments[0], [at], stored))
            return context.cast(builder, value, table.dtype, types.float64)

        if place != BITS:
            return item(arguments[1])
        values = ir.Constant(context.get_value_type(FLOATS), ir.Undefined)
        for lane in map(WORD, range(LANES)):
            own = item(builder.extract_element(arguments[1], lane))
            values = builder.insert_element(values, own, lane)
        return values

    return (FLOATS if place == BITS else types.float64)(table, place), generate


@intrinsic
def first_lane(_: Any, chosen: Any) -> Any:
    """The first of the lanes that a comparison chose, and the rest of them."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (bits,) = arguments
        rest = builder.and_(bits, builder.sub(bits, bits.type(1)))
        first = builder.cttz(bits, cgutils.true_bit)
        return context.make_tuple(builder, signature.return_type, [first, rest])

    return types.UniTuple(types.int64, 2)(types.int64), generate


@intrinsic
def turn_tile(_: Any, cells: Any, lane: Any, table: Any, rows: Any, column: Any) -> Any:
    """Two columns of four rows of a table become four lanes of those two cells."""
    pair, four = (ir.VectorType(ir.DoubleType(), size) for size in (2, 4))

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        target, first, source, picked, left = arguments
        a, b, c, d = (
            builder.load(_address(context, builder, table, source, [row, left], pair), align=8)
            for row in cgutils.unpack_tuple(builder, picked)
        )
        even, odd = (
            builder.shuffle_vector(*two, _places([0, 1, 2, 3])) for two in ((a, c), (b, d))
        )
        for step, places in enumerate(([0, 4, 2, 6], [1, 5, 3, 7])):
            place = [builder.add(left, left.type(step)), first]
            address = _address(context, builder, cells, target, place, four)
            builder.store(builder.shuffle_vector(even, odd, _places(places)), address, align=8)

    places = types.UniTuple(types.intp, 4)
    return types.void(cells, types.intp, table, places, types.intp), generate


@intrinsic
def prefetch(_: Any, table: Any, row: Any, column: Any) -> Any:
    """Ask the processor for table[row, column] ahead of its use. It changes no result."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        item = _address(context, builder, table, arguments[0], arguments[1:], cgutils.int8_t)
        shape = ir.FunctionType(ir.VoidType(), [item.type, WORD, WORD, WORD])
        hint = cgutils.get_or_insert_function(builder.module, shape, "llvm.prefetch.p0")
        builder.call(hint, [item, WORD(0), WORD(3), WORD(1)])

    return types.void(table, types.intp, types.intp), generate
