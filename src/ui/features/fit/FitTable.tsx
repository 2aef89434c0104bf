import type { ReactNode } from "react";
import { parametersOf, symbolOf, valuesOf } from "../../../contract/constants.ts";
import type { FitState, FittedModel } from "../../../experiment/fit/result.ts";
import { Cell } from "../../kit/Cell.tsx";
import { Help } from "../../kit/Help.tsx";
import { MathText } from "../../kit/text/MathText.tsx";
import { useModel, useRestingParams } from "../../state/lab.ts";
import { estimateText, modelName } from "./fit-text.ts";

const CRITERION =
  "Akaike’s criterion, less that of the best model here. It rewards a small residual, and charges for each parameter. Within 2 of the best a model is as good, and beyond 10 the data speak clearly against it.";

const ROWS =
  "Under each fitted value is its 95% interval, which holds if the errors are independent. The classical model has ordinary derivatives, and its other parameters are fitted again. A row “With” an order sets only that one free. RMS is the root mean square of the residuals.";

function Estimate({ fitted, name }: { fitted: FittedModel; name: string }): ReactNode {
  const given = valuesOf(useRestingParams());
  const held = fitted.classical[name] ?? given[name];
  if (!(name in fitted.values))
    return <td className="muted">{Number(Number(held).toPrecision(4))}</td>;
  const { value, interval } = estimateText(fitted, name);
  return (
    <td title={String(fitted.values[name])}>
      {value}
      <small className="muted">{interval}</small>
    </td>
  );
}

/** The model that was asked for comes first. Until it is finished, a row shows the best values so far. */
export function FitTable({
  state: { models, values, rms, result },
}: {
  state: FitState;
}): ReactNode {
  const model = useModel();
  const used = { ...models[0]?.classical, ...values };
  const names = Object.keys(parametersOf(model, useRestingParams())).filter((name) => name in used);
  const best = Math.min(...models.map(({ aic }) => aic ?? Infinity));
  const isCompared = result !== undefined && models.length > 1;
  return (
    <table className="numbers fit-table" aria-label="Fitted values, with 95% intervals">
      <thead>
        <tr>
          <th scope="col">
            Model<Help about="Model">{ROWS}</Help>
          </th>
          {names.map((name) => (
            <th key={name} scope="col">
              <span aria-hidden>
                <MathText text={symbolOf(model, name)} />
              </span>
              <span className="visually-hidden">{name}</span>
            </th>
          ))}
          <th scope="col">RMS</th>
          {isCompared && (
            <th scope="col">
              ΔAIC<Help about="ΔAIC">{CRITERION}</Help>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {!result && (
          <tr>
            <th scope="row">So far</th>
            {names.map((name) => (
              <Cell key={name} value={values[name]} digits={4} />
            ))}
            <Cell value={rms} digits={3} />
          </tr>
        )}
        {models.toReversed().map((fitted, i) => (
          <tr key={i}>
            <th scope="row">
              <MathText
                text={names.length > 0 ? modelName(model, fitted, models) : "As it is set"}
              />
            </th>
            {names.map((name) => (
              <Estimate key={name} {...{ fitted, name }} />
            ))}
            <Cell value={fitted.rms} digits={3} />
            {isCompared && <td>{fitted.aic === null ? "–" : (fitted.aic - best).toFixed(1)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
