export { fieldOfValue, isTimeValue } from '../../../engine/recipe/field-of-value';

export { operandOf } from '../../../engine/expression/operand';
