import { defineText } from '../../kit/text';

export const frameMessages = defineText({
  en: {
    name: 'Custom frame',
    summary: 'Turn the sky so that a stream runs along its equator',
    from: 'Define it by',
    ways: { pole: 'Pole and origin', points: 'Two points' },
    fields: {
      pole: ['Pole (φ2 = 90°)', 'Origin (φ1 = 0°)'],
      points: ['A point on the stream', 'Another, further along'],
    },
    hint: 'RA and Dec, in degrees or as 13:20:00 +59:27:02, or galactic as l=115 b=57.',
    show: 'Turn the sky',
    gd1: 'Use GD-1',
    gd1Source: 'The frame of the stream GD-1, from Koposov, Rix and Hogg (2010)',
    notPosition: (field: string) =>
      `${field}: that is not a position. Type one such as 200 59.45 or 13:20:00 +59:27:02.`,
    noFrame: {
      pole: 'The origin is on the pole, or opposite it. Give an origin about 90° from the pole.',
      points: 'The two points are the same, or opposite. Give two that are apart on the stream.',
    },
    shifted: (angle: string) =>
      `The origin is not 90° from the pole. The pole is kept, and the origin is moved ${angle} along its meridian to the equator.`,
    plot: 'Add phi1 and phi2, and plot them',
    remove: 'Remove the frame',
  },
  es: {
    name: 'Sistema personalizado',
    summary: 'Gira el cielo para que una corriente siga su ecuador',
    from: 'Definirlo por',
    ways: { pole: 'Polo y origen', points: 'Dos puntos' },
    fields: {
      pole: ['Polo (φ2 = 90°)', 'Origen (φ1 = 0°)'],
      points: ['Un punto de la corriente', 'Otro, más adelante'],
    },
    hint: 'AR y Dec, en grados o como 13:20:00 +59:27:02, o galácticas como l=115 b=57.',
    show: 'Girar el cielo',
    gd1: 'Usar GD-1',
    gd1Source: 'El sistema de la corriente GD-1, de Koposov, Rix y Hogg (2010)',
    notPosition: (field) =>
      `${field}: no es una posición. Escribe una como 200 59.45 o 13:20:00 +59:27:02.`,
    noFrame: {
      pole: 'El origen está en el polo, o en el opuesto. Da un origen a unos 90° del polo.',
      points: 'Los dos puntos coinciden, o son opuestos. Da dos puntos separados de la corriente.',
    },
    shifted: (angle) =>
      `El origen no está a 90° del polo. El polo se conserva, y el origen se mueve ${angle} por su meridiano hasta el ecuador.`,
    plot: 'Añadir phi1 y phi2, y representarlas',
    remove: 'Quitar el sistema',
  },
  fr: {
    name: 'Repère personnalisé',
    summary: 'Tourner le ciel pour qu’un courant suive son équateur',
    from: 'Le définir par',
    ways: { pole: 'Pôle et origine', points: 'Deux points' },
    fields: {
      pole: ['Pôle (φ2 = 90°)', 'Origine (φ1 = 0°)'],
      points: ['Un point du courant', 'Un autre, plus loin'],
    },
    hint: 'AD et Déc, en degrés ou comme 13:20:00 +59:27:02, ou en galactique comme l=115 b=57.',
    show: 'Tourner le ciel',
    gd1: 'Utiliser GD-1',
    gd1Source: 'Le repère du courant GD-1, d’après Koposov, Rix et Hogg (2010)',
    notPosition: (field) =>
      `${field} : ce n’est pas une position. Saisissez par exemple 200 59.45 ou 13:20:00 +59:27:02.`,
    noFrame: {
      pole: 'L’origine est au pôle, ou à son opposé. Donnez une origine à environ 90° du pôle.',
      points:
        'Les deux points sont confondus, ou opposés. Donnez deux points distants sur le courant.',
    },
    shifted: (angle) =>
      `L’origine n’est pas à 90° du pôle. Le pôle est conservé, et l’origine est déplacée de ${angle} le long de son méridien jusqu’à l’équateur.`,
    plot: 'Ajouter phi1 et phi2, et les tracer',
    remove: 'Retirer le repère',
  },
});
