package org.nightline.workspace.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nightline.model.Project;

/** A copy of a project's model that any thread may change, and whose changes are then made in the model itself. */
final class ModelDraft {
    private final Map<EObject, EObject> originals = new IdentityHashMap<>();
    private final Project copy;

    ModelDraft(Project model) {
        var copier = new EcoreUtil.Copier();
        copy = (Project) copier.copy(model);
        copier.copyReferences();
        copier.forEach((original, copied) -> originals.put(copied, original));
    }

    Project copy() {
        return copy;
    }

    /** Returns the part of the model that was copied. For a new part, returns that part itself. */
    EObject original(EObject copied) {
        return originals.getOrDefault(copied, copied);
    }

    /** Makes the copy's changes in the model. New parts are moved out of the copy, so it is of no use afterwards. */
    void apply() {
        // All are read before any is made, since moving a part changes the lists that it leaves.
        List<Runnable> changes = new ArrayList<>();
        collect(copy, changes);
        copy.eAllContents().forEachRemaining(part -> collect(part, changes));
        changes.forEach(Runnable::run);
    }

    private void collect(EObject part, List<Runnable> changes) {
        EObject target = original(part);
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EReference reference && reference.isContainer()) {
                continue;
            }
            if (part.eGet(feature) instanceof List<?> list) {
                List<?> wanted = list.stream()
                        .map(each -> each instanceof EObject object ? original(object) : each)
                        .toList();
                if (!wanted.equals(target.eGet(feature))) {
                    changes.add(() -> target.eSet(feature, wanted));
                }
            } else {
                Object wanted = part.eGet(feature) instanceof EObject object ? original(object) : part.eGet(feature);
                if (!Objects.equals(wanted, target.eGet(feature))) {
                    changes.add(() -> target.eSet(feature, wanted));
                }
            }
        }
    }
}
